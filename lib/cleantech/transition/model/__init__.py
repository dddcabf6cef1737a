"""AAHK's model with each equation once, so that a researcher can replace any of them.

`equations` has the primitives, `kernels` the two loops over dates, and `economy` what follows from
them. The search for a fixed point, the climate and the sum of welfare are the fast solver's.
"""

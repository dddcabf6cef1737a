"""What only copies of earlier releases use. `old_paths` leads here, and nothing imports it.

A name comes here when the book stops using it. Nothing here gains a feature.
"""

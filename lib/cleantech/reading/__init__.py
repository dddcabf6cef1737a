"""Users' files and typed values: text, YAML, tables and numbers.

There are two ways into a table. `tables.read_columns` reads columns whose names we know.
`by_year.read` picks one series, such as a carbon price, out of a table in any layout.

Read in this order:

================= =============================================================================
``converters``    checks one typed value
``text``          decodes a file
``yamltext``      reads and writes settings
``formats``       unpacks a file into text, a workbook's rows or Stata's columns
``sheets``        tries each early row as the header, and keeps the best
``headers``       matches the name that is wanted to a header
``cell_parsing``  turns a column's cells into numbers
``units``         recognises a unit
``tables``        joins those steps, for named columns
``by_year``       joins them for a series, with ``_years``, ``_labels`` and ``_stated_units``
``_price_units``  takes a unit such as ``EUR2020/t C`` apart
================= =============================================================================

A *place*, or ``at``, is a column's position from 0. A *line* is a row's number as the user sees
it. The *mark* is the decimal point or comma. A header's *key* is its letters and digits in lower
case. In ``by_year`` and its helpers, a *path* is a series over time, a *label* is a cell that says
which path a row is of, and ``keys`` are the user's choices, such as ``sheet`` or ``region``.
"""

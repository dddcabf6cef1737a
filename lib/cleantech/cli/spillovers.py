"""``cleantech spillovers``"""

import argparse
from pathlib import Path
from typing import Any

from cleantech.basics.errors import InputError
from cleantech.basics.files import check_writable, write_files
from cleantech.cli import options


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "estimate R&D spillovers from a panel with Compustat's columns, and write the tables"
    add = options.add_command(commands, "spillovers", about, run).add_argument
    about = "a CSV, Stata or Excel file, zipped or not, with a row per gvkey and fyear"
    add("panel", nargs="?", metavar="PANEL", help=about)
    add("--prices", metavar="FILE", help="columns year, wage, gdp_deflator and investment_price")
    add("--out", metavar="DIR", required=True, help="folder for the results")
    about = "columns industry, year and factor (default: deflate capital by its average age)"
    add("--capital-factors", metavar="FILE", help=about)
    about = "columns naics and industry (default: the industries are NAICS prefixes)"
    add("--naics-map", metavar="FILE", help=about)
    about = "where the panel has other names, as in --column gvkey=firm_id"
    add("--column", action="append", default=[], metavar="NAME=YOURS", help=about)
    about = "the sample (default: 1980 2016)"
    add("--years", type=int, nargs=2, default=(1980, 2016), metavar=("FIRST", "LAST"), help=about)
    about = "for Table B.6: gind, or without it two-digit SIC (default: the five largest)"
    add("--industries", type=int, nargs="+", metavar="CODE", help=about)
    add("--draws", type=int, default=60, help="of the bootstrap (default: 60)")
    options.add_seed_and_jobs(add)
    add("--json", action="store_true", help="print JSON instead of text")
    add("--example", action="store_true", help="write simulated input files into DIR, and stop")


def run(arguments: argparse.Namespace) -> int:
    """Read, estimate, save and print."""
    from cleantech import spillovers
    from cleantech.spillovers.estimator import appendix

    if arguments.example:
        return _write_example(arguments)
    if arguments.panel is None or arguments.prices is None:
        raise InputError("Give PANEL and --prices. To see what they hold, try --example.")
    if arguments.naics_map and not arguments.capital_factors:
        raise InputError("--naics-map needs --capital-factors.")
    files = [arguments.panel, arguments.prices, arguments.capital_factors, arguments.naics_map]
    inputs = list(filter(None, files))
    check_writable([Path(arguments.out, name) for name in appendix.FILES], inputs)
    columns = options.pairs(arguments.column, "--column takes NAME=YOURS")
    data = spillovers.read_compustat(files[0], files[1], files[2], files[3], columns)
    given = {name: getattr(arguments, name) for name in ("years", "industries", "draws", "seed")}
    found = spillovers.appendix_tables(data, **given, jobs=arguments.jobs)
    found.save(arguments.out, inputs)
    options.show(
        arguments,
        found.summary,
        found.as_text(["rows_lost", "table_b3", "table_b3_appendix_method"]),
        f"\nEvery table, with its notes, is in {Path(arguments.out, 'tables.txt')}",
    )
    return 0


def _write_example(arguments: argparse.Namespace) -> int:
    from cleantech import spillovers

    if arguments.panel is not None:
        raise InputError("--example takes no PANEL.")
    unused = ("prices", "capital_factors", "naics_map", "column", "industries", "jobs", "json")
    options.caution_on_unused_flags(arguments, [*unused, "draws", "years"], "with --example")
    contents = {
        Path(arguments.out, f"simulated_{name}.csv"): table.to_csv(index=False, lineterminator="\n")
        for name, table in spillovers.compustat_example(seed=arguments.seed).items()
    }
    write_files(contents)
    print("Wrote " + ", ".join(map(str, contents)))
    return 0

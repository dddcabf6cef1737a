"""``cleantech report``"""

import argparse
from importlib.util import find_spec
from typing import Any

from cleantech.basics.errors import InputError
from cleantech.cli import options


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "turn an executed notebook, or a batch's folder, into pages to read"
    parser = options.add_command(commands, "report", about, run)
    parser.add_argument("path", metavar="PATH", help="the notebook, or the batch's folder")
    parser.add_argument("--out", metavar="DIR", required=True, help="folder for the pages")


def run(arguments: argparse.Namespace) -> int:
    """Write the site."""
    if find_spec("jupyter_book") is None:
        raise InputError("A report needs Jupyter Book. Install cleantech's book extra.")
    from cleantech.pages import _report

    print(f"The report is {_report.write(arguments.path, arguments.out)}")
    return 0

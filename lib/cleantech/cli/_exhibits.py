"""``cleantech exhibits``"""

import argparse
from pathlib import Path
from typing import Any

from cleantech.basics.files import check_writable, write_files
from cleantech.cli import options


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "write the figures and tables of Transition to Clean Technology as files"
    parser = options.add_command(commands, "exhibits", about, run)
    parser.add_argument("--out", metavar="DIR", required=True, help="folder for the files")
    options.add_data(parser)


def run(arguments: argparse.Namespace) -> int:
    """Make every exhibit, and only then write them."""
    folder = Path(arguments.out)
    check_writable([folder / "figure_1.csv"])
    from cleantech.transition.studies import authors

    files = authors.exhibits(arguments.data_dir).files()
    write_files({folder / name: content for name, content in files.items()})
    print(f"Wrote {len(files)} files to {folder}, numbered as in the manuscript of December 2014.")
    return 0

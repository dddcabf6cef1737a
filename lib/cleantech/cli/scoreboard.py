"""``cleantech scoreboard``"""

import argparse
from collections import Counter
from typing import Any

from cleantech.cli import options


def add_to(commands: Any) -> None:
    """Add the subcommand."""
    about = "set every published number beside ours"
    parser = options.add_command(commands, "scoreboard", about, run)
    parser.add_argument("--paper", action="append", help="only this paper, such as aahk")
    parser.add_argument("--json", action="store_true", help="print a list of rows, with notes")
    options.add_data(parser)


def run(arguments: argparse.Namespace) -> int:
    """Compute and print."""
    from cleantech.pages import scoreboard

    rows = scoreboard.rows(arguments.paper, arguments.data_dir)
    if arguments.data_dir is not None and all(row["paper"] != "aahk" for row in rows):
        options.no_effect(["--data"], "on papers other than aahk")
    counts = Counter(row["status"] for row in rows)
    exact = sum(row["to_printed_digit"] for row in rows)
    width = 2 + max(len(r["id"]) for r in rows)
    options.show(
        arguments,
        rows,
        f"{'paper':<15}{'id':<{width}}{'published':>13}{'computed':>13}{'tolerance':>11}  status",
        *(_line(row, width) for row in rows),
        f"\n{exact} match to the printed digit, "
        f"and {counts['matches'] - exact} only within our tolerance.",
        ", ".join(f"{status}: {counts[status]}" for status in scoreboard.STATUSES),
    )
    return 0


def _line(row: dict[str, Any], width: int) -> str:
    ours = "" if row["computed"] is None else f"{row['computed']:13.8g}{row['tolerance']:11.2g}"
    note = row["note"]
    if row["status"] == "matches":
        note = "" if row["to_printed_digit"] else "only within our tolerance"
    start = f"{row['paper']:<15}{row['id']:<{width}}{row['published']:13.10g}"
    return f"{start}{ours:24}  {row['status']}" + (f": {note}" if note else "")

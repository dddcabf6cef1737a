import re
from pathlib import Path

import cleantech
from cleantech import scoreboard

PAPERS = set(scoreboard.PAPERS.values())
LAYERS = dict.fromkeys(PAPERS, 1) | {"scoreboard": 2, "comparison": 2, "cli": 3, "__main__": 4}


def test_imports_go_down_and_papers_do_not_meet():
    package = Path(cleantech.__file__).parent
    for path in package.rglob("*.py"):
        own = path.relative_to(package).with_suffix("").parts[0]
        for part, names in re.findall(
            r"^ *from cleantech\.?(\w*)\S* import (.*)", path.read_text(), re.M
        ):
            for used in {part} if part else set(names.split(", ")):
                if used != own and used in LAYERS:
                    assert LAYERS[used] < LAYERS.get(own, 0), f"{path} imports {used}"

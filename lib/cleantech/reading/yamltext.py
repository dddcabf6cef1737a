"""Read and write YAML settings.

Every scalar is read as text and converted later by the field that it belongs to. YAML's own
guesses would make ``1e-4`` a string, ``010`` eight and ``1:30`` ninety.
"""

import re
from collections import ChainMap
from collections.abc import Hashable, Mapping
from typing import Any

import yaml

from cleantech.basics.errors import InputError, blaming, quote
from cleantech.basics.files import PathLike
from cleantech.reading.text import read_text

MEGABYTES = 1
MOST_VALUES = 500_000
DECIMAL = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.ASCII | re.IGNORECASE)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
#: What papermill also reads as a value, in a YAML file or after ``-p``.
_PAPERMILL_WORDS = {"None": None} | {
    spelling: value
    for word, value in {"yes": True, "on": True, "no": False, "off": False}.items()
    for spelling in (word, word.title(), word.upper())
}


class _TextLoader(yaml.BaseLoader):
    _count = 0

    def construct_object(self, node: Any, deep: bool = False) -> Any:
        """Refuse a small text whose aliases, each naming others, unfold into a huge one."""
        before = self._count
        value = super().construct_object(node, deep)
        if not isinstance(node, yaml.ScalarNode):  # an alias is built once, and counts every time
            size = vars(node).setdefault("size", self._count - before + len(node.value))
            self._count = before + size
        if self._count > MOST_VALUES:
            raise InputError(f"holds more than {MOST_VALUES:,} values once aliases are expanded.")
        return value

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise InputError(f"line {line}: expected a name before the colon.")
            if key.value.lower() in seen:
                raise InputError(f"line {line}: {quote(key.value)} is given twice.")
            seen.add(key.value.lower())
            if key.value in _PAPERMILL_WORDS:
                key.style = "'"  # a name stays a name
        own = super().construct_mapping(node, deep)
        shared = own.pop("<<", [])
        others = shared if isinstance(shared, list) else [shared]
        if not all(isinstance(other, dict) for other in others):
            line = node.start_mark.line + 1
            raise InputError(f"line {line}: '<<' must merge 'name: value' pairs, as in *name.")
        merged = ChainMap(*others)  # in which the first to give a name wins
        inherited = {name: v for name, v in merged.items() if str(name).lower() not in seen}
        return inherited | own


class _TypedLoader(_TextLoader):
    def construct_scalar(self, node: Any) -> Any:
        text = super().construct_scalar(node)
        if node.style:  # it is in quotes, or a block of text
            return text
        if text in _PAPERMILL_WORDS:
            return _PAPERMILL_WORDS[text]
        if re.fullmatch(r"[+-]?(\d{1,18}|[1-9]\d{0,2}(_\d{3}){1,5})", text, re.ASCII):
            return int(text)
        if re.fullmatch(r"[+-]?\.inf|\.nan", text, re.IGNORECASE):
            return float(text.replace(".", ""))
        return float(text) if DECIMAL.fullmatch(text) else _WORDS.get(text.lower(), text)


def parse(text: str, *, typed: bool = False) -> Any:
    """Parse YAML into dictionaries, lists and strings.

    With `typed`, for values that no field will convert, unquoted decimal numbers and the words
    for true, false and null become Python's. Merge keys (``<<: *name``) work either way.
    """
    try:
        return yaml.load(
            text.replace("\xa0", " ").expandtabs(2), _TypedLoader if typed else _TextLoader
        )
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        problem = ", ".join(filter(None, [error.context, error.problem]))
        raise InputError(f"line {line} is not valid YAML ({problem}).") from None
    except yaml.YAMLError as error:
        raise InputError(f"is not valid YAML ({str(error).splitlines()[0]}).") from None
    except RecursionError:
        raise InputError("is nested too deeply.") from None


def read_mapping(path: PathLike, *, typed: bool = False) -> dict[str, Any]:
    """Read a file of ``name: value`` lines, with the names in lower case."""
    with blaming(path):
        text = read_text(path, megabytes=MEGABYTES)
        if not text.strip():
            raise InputError("is empty. To keep every default, write {} in it.")
        content = parse(text, typed=typed) or {}
        if not isinstance(content, dict):
            raise InputError(f"expected lines of the form 'name: value', found {quote(content)}.")
    return {str(name).strip().lower(): value for name, value in content.items()}


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_list(self, data: Any) -> yaml.SequenceNode:
        flat = not any(isinstance(item, dict) for item in data)
        return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=flat)


_Dumper.add_representer(list, _Dumper.represent_list)


def dump(settings: Mapping[str, Any]) -> str:
    """Write settings in order, with every digit of every number."""
    return yaml.dump(dict(settings), Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100)

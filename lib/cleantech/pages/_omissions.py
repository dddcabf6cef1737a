"""Let a rerun go on past a result that cannot be computed, and leave out whatever needs it."""

import ast
import json
import re
import symtable
import traceback
from typing import Any

from IPython.display import display

from cleantech.basics._markup import literal
from cleantech.basics.errors import CleantechError, InputError
from cleantech.batch.job import RECORD, UNSOLVED

#: The key, in an output's metadata, of a sentence that stands for a part of a chapter.
LEFT_OUT = "cleantech_left_out"


class Omissions:
    """Turns the library's own errors into sentences. Any other error still stops the chapter."""

    def __init__(self, shell: Any) -> None:
        self.shell = shell
        self.missing: set[str] = set()  # variables that a cell did not get to assign
        self.reasons: list[str] = []
        shell.set_custom_exc((CleantechError, NameError), self._show)
        shell.events.register("post_run_cell", self._go_on)

    def stop(self) -> None:
        """Let errors stop the chapter again."""
        self.shell.custom_exceptions = ()
        self.shell.events.unregister("post_run_cell", self._go_on)

    def _forgives(self, error: BaseException | None) -> bool:
        if isinstance(error, NameError):
            return error.name in self.missing
        at_settings = re.search(r"\bsettings\(", self.shell.user_ns["In"][-1])
        refusal = at_settings and isinstance(error, InputError)
        return isinstance(error, CleantechError) and not refusal

    def _show(self, shell: Any, kind: type, error: BaseException, trace: Any, **_: Any) -> None:
        if not self._forgives(error):
            shell.showtraceback((kind, error, trace))
            return
        about: dict[str, Any] = {LEFT_OUT: True}
        text = "*Left out, since it needs a result that could not be computed.*"
        if isinstance(error, CleantechError):
            self.reasons.append(f"{type(error).__name__}: {error}")
            about[RECORD] = json.dumps({UNSOLVED: self.reasons, "cautions": [str(error)]})
            text = f"**This part has no result under these settings.** {literal(str(error))}"
        display({"text/markdown": text}, raw=True, metadata=about)  # type: ignore[no-untyped-call]

    def _go_on(self, outcome: Any) -> None:
        error = outcome.error_in_exec
        if self._forgives(error):
            outcome.error_in_exec = None
            source = self.shell.transform_cell(outcome.info.raw_cell)
            frames = traceback.extract_tb(error.__traceback__)
            line = next(frame.lineno for frame in frames if frame.name == "<module>")
            self._forget(ast.parse(source).body, line or 0)

    def _forget(self, statements: list[ast.stmt], line: int) -> None:
        """Delete what a cell left unfinished, so that no later one shows an older value for it."""
        variables = self.shell.user_ns
        undone = [each for each in statements if (each.end_lineno or 0) >= line]
        nodes = [node for each in undone for node in ast.walk(each)]
        used = {node.id for node in nodes if isinstance(node, ast.Name)}
        half_filled = {
            name
            for name in used & _assigned(statements)
            if isinstance(variables.get(name), list | dict | set)
        }
        for name in _assigned(undone) | half_filled:
            self.missing.add(name)
            variables.pop(name, None)


def _assigned(statements: list[ast.stmt]) -> set[str]:
    source = "\n".join(map(ast.unparse, statements))
    symbols = symtable.symtable(source, "cell", "exec").get_symbols()
    return {each.get_name() for each in symbols if each.is_assigned() or each.is_imported()}

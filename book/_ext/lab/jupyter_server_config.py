"""The settings of JupyterLab's server, for make lab."""

from pathlib import Path
from typing import Any

from jupyter_server.services.contents.largefilemanager import (
    AsyncLargeFileManager,
)
from tornado.web import HTTPError

HERE = Path(__file__).resolve().parent
BOOK = HERE.parents[1]
FILLED = BOOK.parent / "_build" / "lab"  # workbook.py writes it


class FilledPages(AsyncLargeFileManager):
    """Shows a page's filled copy in its place, and keeps that from being saved over it."""

    def _filled(self, path: str) -> Path | None:
        source = Path(self.root_dir, path.strip("/")).resolve()
        if not source.is_relative_to(BOOK):
            return None
        copy = FILLED / source.relative_to(BOOK)
        return copy if copy.is_file() else None

    async def get(self, path: str, *args: Any, **options: Any) -> Any:
        model = await super().get(path, *args, **options)
        copy = self._filled(path)
        if copy and model["format"] == "text":
            model["content"] = copy.read_text(encoding="utf-8")
        if copy:
            model["writable"] = False
        return model

    async def save(self, model: Any, path: str = "") -> Any:
        if self._filled(path):
            raise HTTPError(403, "Edit this page outside JupyterLab.")
        return await super().save(model, path)


config = get_config()  # type: ignore[name-defined]  # noqa: F821
config.ServerApp.contents_manager_class = FilledPages
config.ServerApp.tornado_settings = {"static_custom_path": [str(HERE)]}

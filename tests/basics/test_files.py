import os

import pytest

from cleantech import InputError
from cleantech.basics import files


def test_a_failed_write_leaves_the_old_files_whole(tmp_path, monkeypatch):
    old = tmp_path / "a.txt"
    old.write_text("old")
    calls = []

    def full_on_the_second_file(descriptor):
        calls.append(descriptor)
        if len(calls) == 2:
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_on_the_second_file)
    with pytest.raises(InputError, match=r"b\.txt cannot be written \(No space"):
        files.write_files({old: "new", tmp_path / "b.txt": "new"})
    assert [path.name for path in tmp_path.iterdir()] == ["a.txt"] and old.read_text() == "old"


def test_an_input_is_recognised_under_another_name(tmp_path):
    (tmp_path / "in.txt").write_text("input")
    (tmp_path / "link").symlink_to(tmp_path)
    with pytest.raises(InputError, match="never overwritten"):
        files.write_files({tmp_path / "link" / "in.txt": "new"}, inputs=[tmp_path / "in.txt"])


def test_a_target_that_cannot_be_a_file_is_refused(tmp_path):
    (tmp_path / "gone").symlink_to(tmp_path / "nowhere")
    for target in (tmp_path / ("x" * 300), tmp_path / "gone" / "a.txt"):
        with pytest.raises(InputError, match="cannot be written"):
            files.check_writable([target])
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(InputError, match="not an ordinary file"):
        files.check_writable([tmp_path / "pipe"])


def test_the_check_leaves_nothing_behind(tmp_path):
    files.check_writable([tmp_path / "a.txt", tmp_path / "new" / "b.txt"])
    assert list(tmp_path.iterdir()) == []

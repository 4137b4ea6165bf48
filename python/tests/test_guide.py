"""The guide to a study from a notebook gives the answer that it states."""

import re
from typing import Any

import pytest
from support import ROOT


def test_shortest_wait_takes_the_most_and_highest_satellites(
    monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    page = (ROOT / "docs/guides/notebook.md").read_text(encoding="utf-8")
    (code,) = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    monkeypatch.chdir(ROOT)
    names: dict[str, Any] = {}

    exec(code, names)

    assert capsys.readouterr().out.split()[-2:] == ["36", "1400"]
    assert names["result"].table("summary").num_rows == 90
    assert names["front"].max_gap_s.max() <= 7200

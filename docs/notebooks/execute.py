"""Checks the notebooks' types with mypy, and executes them into out/notebooks."""

import subprocess
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
EXECUTED = ROOT / "out" / "notebooks"
SCRIPTS = ROOT / "target" / "notebook-scripts"


def as_script(name: str, notebook: nbformat.NotebookNode) -> Path:
    """Writes a notebook's code as a module, since mypy reads no notebooks."""
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    if any(cell.outputs for cell in cells):
        sys.exit(f"{name} has stored outputs. Clear them.")
    script = (SCRIPTS / name.replace("-", "_")).with_suffix(".py")
    script.write_text("\n\n".join(cell.source for cell in cells), encoding="utf-8")
    return script


def check_types(files: list[Path]) -> None:
    options = ["--strict", "--ignore-missing-imports", "--allow-untyped-calls"]
    cache = f"--cache-dir={ROOT / 'target' / 'mypy-cache'}"
    subprocess.run([sys.executable, "-m", "mypy", *options, cache, *files], check=True)


def main() -> None:
    EXECUTED.mkdir(parents=True, exist_ok=True)
    SCRIPTS.mkdir(parents=True, exist_ok=True)
    notebooks = {path.name: nbformat.read(path, 4) for path in sorted(HERE.glob("*.ipynb"))}
    check_types([*HERE.glob("*.py"), *(as_script(*entry) for entry in notebooks.items())])
    for name, notebook in notebooks.items():
        NotebookClient(notebook, timeout=900, resources={"metadata": {"path": HERE}}).execute()
        nbformat.write(notebook, EXECUTED / name)
        print(f"Executed {name}", flush=True)


if __name__ == "__main__":
    main()

"""What start-towercheck.bat runs: makes the environment on first use, then serves a folder.

It needs the standard library alone. Its arguments are those of `towercheck serve`.
"""

import hashlib
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

_INSTALLING = (
    "Đang cài đặt towercheck. Việc này chỉ làm một lần, cần Internet và mất vài phút.\n"
    "Installing towercheck. This is done once; it needs the Internet and takes a few minutes."
)
_INSTALL_FAILED = (
    "Không cài được towercheck. Hãy kiểm tra kết nối Internet, giải nén cả thư mục vào nơi ghi được, rồi chạy lại.\n"
    "towercheck could not be installed. Check the Internet connection, unpack the whole folder somewhere that can be"
    " written to, and start again."
)


def get_python_path(environment: Path) -> Path:
    return environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def ensure_environment(root: Path) -> bool:
    """Create the virtual environment in `root`; reinstall if dependencies or `root` change, or Python is missing."""
    environment = root / ".venv"
    python, stamp = get_python_path(environment), environment / ".launcher"
    expected = hashlib.sha256(os.fsencode(root) + (root / "pyproject.toml").read_bytes()).hexdigest()
    with suppress(OSError):
        if stamp.read_text(encoding="ascii") == expected and _run_command(python, "-c", "pass"):
            return True
    print(_INSTALLING, flush=True)
    if _run_command(sys.executable, "-m", "venv", environment) and _run_command(
        python, "-m", "pip", "install", "--editable", root
    ):
        stamp.write_text(expected, encoding="ascii")
        return True
    return False


def get_default_workspace() -> Path:
    """Return a directory outside the installation, so that upgrading does not affect the inventories."""
    documents = Path.home() / "Documents"
    return (documents if documents.is_dir() else Path.home()) / "ho-so-thap"


def _run_command(*command: str | Path) -> bool:
    return subprocess.run(command, check=False).returncode == 0


def main(arguments: list[str], root: Path = ROOT) -> int:
    if not ensure_environment(root):
        print(_INSTALL_FAILED)
        return 1
    workspace = [] if arguments and not arguments[0].startswith("-") else [get_default_workspace()]
    with suppress(KeyboardInterrupt):
        # -P: a file in the user's folder must never be taken for a module.
        return (
            0
            if _run_command(get_python_path(root / ".venv"), "-P", "-m", "checker", "serve", *workspace, *arguments)
            else 1
        )
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

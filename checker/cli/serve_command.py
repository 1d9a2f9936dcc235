"""`towercheck serve`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import CodeOption, LangOption, RulesOption
lazy from checker.web.server import run_server


def serve(
    folder: Annotated[Path, typer.Argument(help="Where the towers' files are; made if it is absent.")] = Path(),
    port: Annotated[
        int | None, typer.Option(metavar="N", min=0, max=65_535, help="8620 if it is free; 0 takes any free port.")
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address, with its token.")] = False,
    code: CodeOption = "qd862",
    rules: RulesOption = None,
    lang: LangOption = "vi",
) -> None:
    """Open the towers of a folder in the browser, for this account on this machine only."""
    run_server(folder, port, not no_browser, code, rules, lang)

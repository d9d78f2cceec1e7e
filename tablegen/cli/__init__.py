"""The `tablegen` command: arguments and printing only. Commands import late, so `--help` is instant."""

import atexit
import gc
import os
import sys
from typing import Annotated

import typer

import tablegen
from tablegen.cli import build, check, diff, export, init, manual, review, schema, section, serve, sites
from tablegen.cli.process import plain_endings, prepare_streams

app = typer.Typer(
    add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"tablegen {tablegen.__version__}")
        raise typer.Exit


@app.callback()
def _about(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit."),
    ] = False,
) -> None:
    """Load tables and product catalogs from spec files.

    Exit status: 0 passes, 1 a check fails, 2 bad input, 3 could not finish, 130 Ctrl-C.
    """


app.command()(build.build)
app.command()(check.check)
app.command()(serve.serve)
app.command()(export.export)
app.command()(section.section)
app.command()(sites.sites)
app.command()(review.review)
app.command()(diff.diff)
app.command()(init.init)
app.command()(schema.schema)
app.command("help")(manual.manual)


def main() -> None:
    # The matrices are small: BLAS threads only slow them down and compete with the workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # or it opens every installed package to find some
    if sys.argv[1:2] == ["check"]:
        # It makes fewer objects than this, and most are classes and functions, which are never garbage.
        gc.set_threshold(300_000)
    atexit.register(gc.freeze)  # or Python would free every module's objects one by one before it ends
    prepare_streams()
    with plain_endings():
        app(prog_name="tablegen")

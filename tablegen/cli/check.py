"""`tablegen check`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from tablegen.cli.options import FAILED, PASSED, Overrides, assignments, typed_overrides
from tablegen.errors import InputError, quoted


def check(
    spec: Annotated[Path, typer.Argument(metavar="SPEC", help="A spec file.")],
    variables: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[NAME=VALUE]...", help="Design variables or dotted keys; the rest come from the spec."
        ),
    ] = None,
    solve: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="Find the limit of this variable or key; a,b finds the lightest set."
        ),
    ] = None,
    rig: Annotated[
        Path | None, typer.Option(metavar="FILE.toml", help="Take the supports and loads from a rig file.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    full: Annotated[
        bool, typer.Option("--full", help="Print every check, value and assumption, not only the summary.")
    ] = False,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE.pdf", help="Write the calculation report.")
    ] = None,
    short: Annotated[
        bool, typer.Option("--short", help="In the report, work out only the governing checks.")
    ] = False,
    overrides: Overrides = None,
) -> None:
    """Check one configuration."""
    if report is not None and report.suffix.lower() != ".pdf":
        raise InputError(f"--report: {quoted(report)} must end in .pdf")
    if short and report is None:
        raise InputError("--short: is a form of the report; add --report FILE.pdf")
    from tablegen.catalog.sources import read_reviewed

    product = read_reviewed(spec, typed_overrides(overrides))
    if rig is not None:
        product = product.with_rig(rig)
    # The count of open review items needs the steps, and recording them costs less than a second run.
    result = product.spot_check(assignments(variables), solve, recording=True, drawing=report is not None)
    if report is not None:
        from tablegen.catalog.folder import write_files
        from tablegen.catalog.render import under_cover
        from tablegen.catalog.sources import cover_beside
        from tablegen.publish.report import report_pdf

        publication = product.as_checked(result).publication((), result.standing)
        publication = under_cover(publication, cover_beside(spec))
        write_files(report.parent, {report.name: report_pdf(publication, result, short)})
    if as_json:
        print(json.dumps(result.to_dict(), indent=2, allow_nan=False))
    else:
        from tablegen.cli.summary import print_summary

        print_summary(product.spec.name, result, full)
    raise typer.Exit(PASSED if result.ok else FAILED)

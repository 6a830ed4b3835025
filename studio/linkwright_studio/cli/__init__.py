"""The `linkwright` command. Each subcommand is a module here, imported only when it is called."""

import faulthandler
import gc
import os
import sys
from contextlib import suppress
from importlib import import_module

import click

from linkwright.errors import LinkwrightError
from linkwright_studio.cli.common import complain

COMMANDS = (
    *("solve", "count", "candidates", "complete"),
    *("hints", "minimize", "redundant", "repair", "message", "instances"),
    *("explain", "grade", "generate"),
    *("convert", "print"),
)
INTERRUPTED = 130
YOUNG_OBJECTS = 1_000_000
"""Between collections. Boards and models are many small tuples, and hold no cycles."""


@click.command()
@click.argument("file", required=False)
def studio(file: str | None) -> None:
    """Open the studio."""
    from linkwright_studio.requirements import require_window

    require_window()
    from linkwright_studio.app import run

    raise click.exceptions.Exit(run(file))


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"{__name__}.{cmd_name}").command if cmd_name in COMMANDS else None

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """A bare word that names no file is taken for a mistyped command."""
        word = args[0]
        if word not in COMMANDS and (os.path.lexists(word) or not word.replace("-", "").isalpha()):
            return "", studio, args
        return super().resolve_command(ctx, args)


@click.group(
    cls=Commands,
    invoke_without_command=True,
    subcommand_metavar="[FILE | COMMAND [ARGS]...]",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
@click.version_option(package_name="linkwright", message="Linkwright %(version)s")
@click.pass_context
def linkwright(ctx: click.Context) -> None:
    """Set loop and link puzzles. With no command, open the studio, on FILE if one is given."""
    if ctx.invoked_subcommand is None:
        ctx.invoke(studio, file=None)


def main(arguments: list[str] | None = None) -> int:
    """Returns the exit status: 0 when answered, 1 for bad input, 2 for a wrong call."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy would start threads that nothing uses
    for name in ("stdout", "stderr"):
        if (stream := getattr(sys, name)) is None:  # a windowed program has no console
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
        elif hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    with suppress(RuntimeError, ValueError, OSError, AttributeError):  # there may be no standard error
        faulthandler.enable()
    gc.set_threshold(YOUNG_OBJECTS)
    try:
        # On Windows click would expand the ~ that begins a formula.
        status = linkwright.main(arguments, "linkwright", standalone_mode=False, windows_expand_args=False)
    except click.ClickException as fault:
        fault.show()
        return fault.exit_code
    except click.Abort:
        return INTERRUPTED
    except (LinkwrightError, OSError) as fault:
        complain(fault)
        return 1
    except MemoryError:
        complain("this machine ran out of memory; set a lower --memory-limit")
        return 1
    finally:
        if arguments is None:
            gc.freeze()  # the process is about to end, so its last collections would be wasted
    return status if isinstance(status, int) else 0

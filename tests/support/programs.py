"""Running other programs from the tests."""

import os
import shutil
import subprocess

import pytest


def run(*command, check=True, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=600, **options)
    assert not (check and result.returncode), result.stdout + result.stderr
    return result


def unavailable(reason):
    """Skip, unless this is CI, where every host must be tried."""
    (pytest.fail if os.environ.get("XLFLOODRISK_REQUIRE_HOSTS") else pytest.skip)(reason)


def require(program):
    if shutil.which(program) is None:
        unavailable(f"{program} is not installed")

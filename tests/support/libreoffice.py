"""A private LibreOffice profile that recalculates every workbook on loading."""

import os
import re
import sys

from tests.support.programs import require, run, unavailable
from xlfloodrisk.hosts.libreoffice._install import path_for_libreoffice

ALWAYS_RECALCULATE = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>"""


class Office:
    def __init__(self, folder):
        require("soffice")
        self.folder = folder
        private = {
            "UserInstallation": (folder / "profile").as_uri(),
            "UNO_SHARED_PACKAGES_CACHE": (folder / "shared").as_uri(),
        }
        self.environment = {**os.environ, **private, "PATH": path_for_libreoffice()}
        version = re.search(r"(\d+)\.(\d+)", run("soffice", "--version", env=self.environment).stdout)
        if int(version[1]) < 25:
            unavailable(f"LibreOffice {version[0]} is older than 25.2, and may not bind bare names in an .xlsx")
        (folder / "profile/user").mkdir(parents=True)
        (folder / "profile/user/registrymodifications.xcu").write_text(ALWAYS_RECALCULATE)

    def command(self, name, check=True):
        """As from a shell in which this Python's environment is active."""
        active = {**self.environment, "PATH": os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]}
        return run(sys.executable, "-m", "xlfloodrisk", name, "--host", "libreoffice", env=active, check=check)

    def convert(self, path, kind="xlsx"):
        run("soffice", "--headless", "--convert-to", kind, "--outdir", self.folder / "out", path, env=self.environment)
        return self.folder / "out" / f"{path.stem}.{kind}"

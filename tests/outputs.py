"""Comparing builds."""

import hashlib
import json


def digests(folder):
    """Every byte of a build or release, but for its logs and the manifest's run section."""
    files = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
    found = {
        name: hashlib.sha256(path.read_bytes()).hexdigest()
        for name, path in files.items()
        if path.is_file() and not name.startswith("logs/")
    }
    manifest = json.loads(files["audit/manifest.json"].read_bytes())
    del manifest["run"]
    return found | {"audit/manifest.json": manifest}

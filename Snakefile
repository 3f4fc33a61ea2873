# From printed tables to a traced inventory: `snakemake --cores 4`.

from pathlib import Path

from flueprint.core.digests import code_files, code_hash, content_hash
from flueprint.core.raw_folders import MODEL_DOCUMENTS, documents_for
from flueprint.core.scenarios import scenario_names
from flueprint.project.workflow import (
    BUILD,
    as_inputs,
    print_failure,
    print_success,
    raw_files,
    spare_pandas_import,
    start_build,
    workflow_config,
)

spare_pandas_import()
settings = workflow_config(config, workflow.configfiles)
DATASETS = {source.key: source for source in settings.activity}


def code(script):
    """Snakemake does not notice an edit to an imported module, so each rule is told of one."""
    return code_hash(Path(workflow.basedir) / "scripts" / f"{script}.py")


def partitions(*parts):
    return [BUILD.partition(part, dataset) for part in parts for dataset in DATASETS]


wildcard_constraints:
    dataset="[^/]+",


include: "rules/library.smk"
include: "rules/inventory.smk"
include: "rules/audit.smk"


rule all:
    default_target: True
    input:
        rules.write_manifest.output,
        rules.write_manifest.input,  # so that a deleted one is made again
    message:
        "Finishing"


onstart:
    start_build(list(DATASETS))


onsuccess:
    print_success()


onerror:
    print_failure()

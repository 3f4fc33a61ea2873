# From printed tables to a traced inventory: `snakemake --cores 4`.
# Each rule runs one stage of flueprint.pipeline, which `flueprint estimate` and the API run too.

from pathlib import Path

from flueprint import pipeline
from flueprint.core.digests import code_files, content_hash, package_hash
from flueprint.core.raw_folders import MODEL_DOCUMENTS, documents_for
from flueprint.core.scenarios import scenario_names
from flueprint.project.workflow import (
    BUILD,
    as_inputs,
    print_failure,
    print_success,
    raw_files,
    start_build,
    workflow_config,
)

IS_MODULE = not workflow.modifier.is_main_snakefile()
settings = workflow_config(config, workflow.configfiles, is_module=IS_MODULE)
DATASETS = {source.key: source for source in settings.activity}

# Snakemake does not notice an edit to an imported module, so each rule depends on the package.
CODE = package_hash()


def own_files(files):
    return as_inputs(files, is_module=IS_MODULE)


def partitions(*parts):
    return [BUILD.partition(part, dataset) for part in parts for dataset in DATASETS]


wildcard_constraints:
    dataset="[^/]+",


# It stands first, since `default_target` would take over a parent workflow's own default.
rule all:
    input:
        # The manifest's inputs are listed so that a deleted one is made again.
        lambda wildcards: [*rules.write_manifest.output, *rules.write_manifest.input],
    message:
        "Finishing"


include: "rules/library.smk"
include: "rules/inventory.smk"
include: "rules/audit.smk"


onstart:
    start_build()


onsuccess:
    print_success()


onerror:
    print_failure()

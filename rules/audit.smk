LIBRARY = [*rules.read_documents.output, *rules.model_plants.output, *rules.build_library.output]
INVENTORY = [
    *partitions("activity", "lineage", "intake_notices", "choices", "emissions", "contributions"),
    *map(BUILD.set_aside, DATASETS),
    *rules.total_emissions.output,
]


rule check_quality:
    """Fail the build on implausible factors, bad emissions or totals that do not add up."""
    input:
        partitions("activity", "emissions"),
        BUILD.documents,
        BUILD.factors,
        BUILD.tests,
        BUILD.totals,
        own_files(settings.gate.suites),
    output:
        BUILD.gate,
        BUILD.data_docs,
    log:
        "build/logs/check_quality.log",
    resources:
        mem_mb=1500,
        runtime=60,
    params:
        config=pipeline.check_quality.settings(settings),
        content=content_hash(settings.gate.suites),
        code=CODE,
    message:
        "Running the quality gate"
    script:
        "../scripts/check_quality.py"


rule render_report:
    """Write the page that a reviewer clicks through."""
    input:
        LIBRARY,
        INVENTORY,
        rules.estimate_uncertainty.output,
    output:
        report(BUILD.report, category="Inventory", labels={"Page": "Audit report"}),
    log:
        "build/logs/render_report.log",
    resources:
        mem_mb=1500,
        runtime=60,
    params:
        config=pipeline.render_report.settings(settings),
        code=CODE,
    message:
        "Writing the report"
    script:
        "../scripts/render_report.py"


rule write_manifest:
    """Record the hashes of the outputs, inputs, config and code. It exists only for a whole build."""
    input:
        LIBRARY,
        INVENTORY,
        rules.estimate_uncertainty.output,
        rules.check_quality.output,
        rules.render_report.output,
    output:
        BUILD.manifest,
    log:
        "build/logs/write_manifest.log",
    resources:
        mem_mb=500,
        runtime=30,
    params:
        config=pipeline.write_manifest.settings(settings),
        content=content_hash([*RAW_FILES, *settings.input_files]),
        code=content_hash(code_files()),
    message:
        "Writing the manifest"
    script:
        "../scripts/write_manifest.py"

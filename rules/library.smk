RAW_FILES = raw_files()
MODEL_FILES = raw_files(*MODEL_DOCUMENTS) + list(settings.scenarios)
FIRST = 1  # every estimate waits for the library, so the activity is read meanwhile


rule read_documents:
    """Turn every printed number into a cell, with repairs and errata applied."""
    input:
        own_files(RAW_FILES),
    output:
        BUILD.documents,
        BUILD.tables,
        BUILD.cells,
    log:
        "build/logs/read_documents.log",
    priority: FIRST
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        config=pipeline.read_documents.settings(settings),
        content=content_hash(RAW_FILES),
        code=CODE,
    message:
        "Reading the raw tables"
    script:
        "../scripts/read_documents.py"


rule model_plants:
    """Run the waste-to-energy process model for each scenario."""
    input:
        own_files(MODEL_FILES),
    output:
        BUILD.wte_results,
        BUILD.wte_factors,
        BUILD.wte_recomputed,
        BUILD.wte_findings,
        BUILD.wte_lineage,
    log:
        "build/logs/model_plants.log",
    priority: FIRST
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        config=pipeline.model_plants.settings(settings),
        content=content_hash(MODEL_FILES),
        code=CODE,
    message:
        "Running the process model"
    script:
        "../scripts/model_plants.py"


rule build_library:
    """Cross-check the cells, screen the tests, and derive, import and rate the factors."""
    input:
        rules.read_documents.output,
        rules.model_plants.output,
        own_files(settings.own_factor_files),
    output:
        BUILD.references,
        BUILD.tests,
        BUILD.factors,
        BUILD.factor_gaps,
        BUILD.recomputed,
        BUILD.findings,
        BUILD.lineage,
        BUILD.comparisons,
        BUILD.categories,
    log:
        "build/logs/build_library.log",
    priority: FIRST
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        config=pipeline.build_library.settings(settings),
        content=content_hash(settings.own_factor_files),
        code=CODE,
    message:
        "Building the factor library"
    script:
        "../scripts/build_library.py"

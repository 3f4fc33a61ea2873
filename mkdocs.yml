site_name: flueprint
site_description: Air-emission inventories for waste incineration, traced to printed cells
use_directory_urls: false  # so that site/index.html opens from disk, with no server

theme:
  name: readthedocs  # comes with MkDocs, fonts included
  highlightjs: false  # it would be loaded from another host
extra_css: [site.css]
hooks: [tools/site_hooks.py]

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [src]
          options:
            docstring_style: auto
            members_order: source
            separate_signature: true
            show_signature_annotations: true
            show_root_heading: true
            show_root_full_path: false
            show_labels: false
            show_source: false

markdown_extensions:
  - md_in_html
  - pymdownx.highlight: {noclasses: true}
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 3}

# With --strict, each of these warnings fails the build.
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Start:
      - Overview: index.md
      - Tutorial: tutorial.md
  - How-to:
      - Working folders: working-folders.md
      - Activity files: activity-files.md
      - Reported emissions: reported-emissions.md
      - Stack tests: stack-tests.md
      - Importing factors: importing-factors.md
      - From Python: python.md
      - Reading the report: report.md
      - Auditing a result: auditing.md
      - Exports: exports.md
      - Operating: operating.md
      - Upgrading from version 1: upgrading.md
      - Adding a document: adding-a-document.md
      - Adding a category: adding-a-category.md
  - Method:
      - Factors and emissions: method.md
      - Choosing a factor: choosing-a-factor.md
      - Factors from reports: reported-factors.md
      - Greenhouse gases: greenhouse-gases.md
      - Accuracy: accuracy.md
      - Uncertainty: uncertainty.md
      - Process model: process-model.md
      - Cross-checks: cross-checks.md
      - Quality gate: quality-gate.md
  - Reference:
      - Commands: commands.md
      - Python API: api.md
      - Config: config.md
      - Output tables: outputs.md
      - Raw tables: raw-tables.md
      - Errata and findings: errata.md
      - Glossary: glossary.md
  - Development:
      - Working on flueprint: development.md
      - Performance: performance.md

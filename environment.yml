# conda env create -f environment.yml && conda activate flueprint && snakemake --cores 4
name: flueprint
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - --constraint constraints.txt
      - --editable .

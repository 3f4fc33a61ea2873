from flueprint.audit.report.render import render_report
from flueprint.core.workflow import BUILD, job

with job(snakemake) as config:
    render_report(BUILD, config.report)

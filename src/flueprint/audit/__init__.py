"""The quality gate, and the tools to question a build: trace, impact, verify and diff."""

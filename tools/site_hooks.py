"""MkDocs hooks for the docs site."""


def on_page_content(html: str, **_: object) -> str:
    """GitHub needs a pipe escaped even in a table's code spans, where MkDocs prints the escape."""
    return html.replace(r"\|", "|")

"""The page that a reviewer clicks through. Python gathers its data; `page/` draws it."""

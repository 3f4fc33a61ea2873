"""Adapters for the programs and working folders of version 1. New code imports none of them."""

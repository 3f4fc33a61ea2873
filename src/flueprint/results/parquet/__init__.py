"""A Parquet writer for the one table that is far larger than its inputs: the emissions.

PyArrow encodes a file on one thread, and looks at every value. But each column of the emissions
repeats either a line's value or a class's list of choices, and Parquet can say so directly. So
this writer works by the line, and on two threads. Every other table is written by PyArrow, and
all are read by it.

The format is described at https://github.com/apache/parquet-format.
"""

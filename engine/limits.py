"""Sizes past which input is refused at once. docs/records.md lists them."""

FILE_BYTES = 200 * 10**6
UNPACKED_BYTES = 10**9
TABLE_ROWS = 2_000_000
NESTING = 50
YAML_NODES = 1_000_000
EXPRESSION_DEPTH = 100
NUMBER_DIGITS = 100
EXPONENT = 300
BASE_CHAIN = 10

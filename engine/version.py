"""The program's version, and the versions of the file formats that it writes."""

VERSION = "0.1.0"
RULESET_FORMAT = 1
REPORT_FORMAT = 1

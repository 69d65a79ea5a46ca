"""The program's version, and the version of the report format that it writes."""

VERSION = "0.3.0"
EARLIER_RELEASES = ("0.1.0", "0.2.0")
REPORT_FORMAT = 1

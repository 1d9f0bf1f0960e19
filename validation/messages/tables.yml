# Reading any table: files, sheets, headings and cells.
not_a_spark_frame: >-
  hydrocarbons: is no Spark frame; for any other, call mobiletox.toxics
repeated_spark_column: >-
  hydrocarbons: has two columns of one name
empty_frame: >-
  the table is empty; allowed: at least one row of data
spreadsheet_error: a value, not a spreadsheet's error
unreadable_database: cannot be read as a SQLite database ({{ reason }})
empty_file: >-
  is empty; allowed: a header row and at least one row of data
unpacks_too_large: >-
  unpacks to {{ megabytes | number(",.0f") }} MB or more; the limit is
  {{ limit_megabytes | number(",.0f") }} MB, and {{ limit_ratio }} times the file's size. Give it as
  a plain CSV file
nothing_piped: >-
  -: means standard input, but nothing is piped into it
no_such_file: no such file
cannot_read: no permission to read it
input_is_a_device: >-
  is a device; allowed: a file, a folder or a pipe
several_files_in_archive: holds several files; name one of {{ members | some(20) }}
cannot_unpack: is a {{ kind }} file that cannot be unpacked ({{ reason }})
too_many_columns: has {{ columns | number(",") }} columns; the limit is {{ limit | number(",") }}
skipped_notes:
  note: >-
    skipped {{ notes | length | count("note") }} ({{ notes | labelled("row {}: {}") | some(3) }})
column_repeated: one such column
row_of_units:
  note: row {{ row }} is read as units
transposed: >-
  the column names run down its first column; transpose the sheet, so that they stand in one row
unit_not_converted: values converted to {{ unit }}
columns_not_used:
  note: >-
    columns not used: {{ headings | map("show") | some(10) }}
heading_repeated: each heading once
no_such_sheet: >-
  has no sheet {{ sheet | show }}; allowed: {{ sheets | some(20) }}
several_sheets: >-
  several sheets hold this table: {{ sheets | some(20) }}. Name one of them, or put all their rows on one
  sheet
delta_not_read: >-
  is a Delta table whose log is cut short, or uses deletion vectors or column mapping; write its
  current version as plain Parquet
hudi_not_read: is a Hudi table; write its current version as plain Parquet
folder_without_parquet: is a folder without Parquet files
parquet_columns_differ: its columns differ from those of {{ first }}
empty_table: at least one row of data
total_row: only rows of data; delete it
unknown_encoding: is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8
unreadable_file: cannot be read as {{ kind }} ({{ reason }})
not_a_frame: is neither a path nor a data frame ({{ reason }})
unreadable_workbook: >-
  cannot be read as a workbook; it may be damaged, password-protected or another kind of file. Save
  it as xlsx or CSV ({{ reason }})
formula_not_calculated: >-
  a value; open the workbook in a spreadsheet program, recalculate it and save it
container_not_read: >-
  is a {{ kind }} file; allowed: CSV, TSV, xlsx, xls or Parquet, packed at most once
binary_data: >-
  holds binary data; allowed: CSV, TSV, xlsx, xls or Parquet
line_too_long: a line passes the limit of {{ limit | number(",") }} characters
unclosed_cell: >-
  cells of at most {{ limit | number(",") }} characters whose quotes close ({{ reason }})
row_width: >-
  {{ expected }} cells, as in the header; this row has {{ cells }}. A separator or decimal comma
  inside a cell needs quotes
skipped_headers:
  note: skipped {{ rows | count("repeated header row") }}
unit_converted:
  note: >-
    {{ heading | show }} is converted from {{ from_unit }} to {{ to_unit }}
unknown_heading: >-
  a known heading; it looks like {{ meant }} ({{ about }}), so {% if unit is not none %}convert the
  values to {{ unit }} where needed, then {% endif %}give it that name
non_detects:
  note: >-
    {{ column }} is under the detection limit in {{ rows | count("row") }}, and is read as 0
zero_is_missing:
  note: >-
    {{ column }} of 0 beside {{ beside }} is read as missing, in {{ rows | count("row") }}
cell_without_heading: cells only under a heading

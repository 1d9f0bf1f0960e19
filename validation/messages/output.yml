# Writing results, and building the database.
appeared_during_build: appeared during the build; run it again
not_a_database_with_tables: is not a SQLite database with tables
profiles_replaced:
  note: >-
    --gspro: replaced {{ replaced | count("profile") }} in the table gspro, and kept
    {{ kept | number(",") }} that the file does not have
export_would_overwrite: an export would overwrite {{ names | some }}; choose another folder
export_in_use: >-
  cannot be replaced, so the folder is left as it was; close the file in other programs
export_to_a_file: is a file; name a folder
not_our_database: is a file that mobiletox did not build; choose another -o
later_format: has format {{ version }}, from a later mobiletox; upgrade
database_in_use: >-
  is in use by another program, so it is left as it is; write or revert the changes there, end any
  query that is still open, or close the program
upgrade_failed: >-
  what you added cannot be carried over ({{ reason }}), so it is left as it is. Mend that, or build
  to another file with -o
build_would_undo_edit: >-
  {{ names | some }} was edited, and a build would undo that. Your own fuels belong in the table
  fuel. Build to another file with -o, or delete this one
edit_kept:
  warning: this release replaces {{ name }}; your edited one is kept as {{ kept_as }}
name_needed: this release needs the name of your {{ names | some }}; rename yours
stored_fuel_unusable:
  warning: >-
    your fuel {{ fuel | show }} ({{ season }}) is not usable; allowed: {{ allowed }}
additions_kept:
  note: >-
    kept what you added: {{ kept | some(20) }}
sqlite_lacks_exp:
  note: >-
    This SQLite lacks exp(), so mobiletox supplies it. In other programs that lack it, read the
    stored_ tables.
sqlite_too_old: >-
  this Python has SQLite {{ found }}, and the database needs {{ lowest }} or later; install a newer
  Python. Commands on CSV, Excel and Parquet files work without it
examples_removed:
  warning: >-
    removed the untouched example rows of {{ tables | some }}, which counted in your results. Give every county
    its fuel in county_fuel
no_room_to_upgrade: >-
  an upgrade needs {{ needed_mb | number(",.0f") }} MB free on its disk, which has
  {{ free_mb | number(",.0f") }}; it is left as it is
journal_remains: >-
  the upgrade failed and could not be undone yet. Keep {{ journal }} beside the file, and copy neither
  alone: free some space and open the file once, which restores it
other_constants:
  warning: >-
    its {{ tables | some }} {{ "differs" if tables | length == 1 else "differ" }} from the installed
    constants. Only its rows of input are read, and the results use the installed ones
input_changed:
  warning: >-
    was saved again while the job ran. The result records its hash as it was when first read; run the
    job again
about_needs_output: --about writes a record beside a file; name that file with -o
unknown_extension: >-
  the extension picks the format; allowed: {{ extensions | join(", ") }}
output_is_a_folder: is a folder or device; name a file to write
output_folder_missing: its folder does not exist
cannot_write: no permission to write it
output_is_an_input: is an input, or lies in one; choose another output
output_in_use: cannot be replaced; close it in other programs
result_in_use: is in use by another program; close it there
more_than_a_result: >-
  holds more than a result that mobiletox wrote, so it is not replaced; choose another name, or
  delete it
too_many_rows_for_excel: >-
  the result has {{ rows | number(",") }} rows and Excel holds {{ limit | number(",") }}; write
  .parquet, .csv or .db instead
cell_too_long_for_excel: >-
  a cell has more text than Excel holds; write .parquet, .csv or .db instead
other_sheets: >-
  has sheets that mobiletox did not write ({{ sheets | some }}), so it is not replaced; choose
  another name, or delete it
input_not_found:
  warning: >-
    the {{ subject }} was not found, and so is not checked; put it beside the result
own_view_broken:
  warning: >-
    your view {{ name }} is kept, but no longer runs ({{ reason }}); the changelog names what replaces a removed
    view

-- One row per row of blend_ratio whose fuel is new or changed since the build. The steps are the views
-- of those names, run on these fuels alone.
{{ inline(
    "select * from computed_blend_ratio",
    blend_property="select * from main.blend_property where fuel not in (select fuel from ready_fuel)"
) }}

-- One row per fuel and year in fuel_year, class in crosscheck_class, model year of ages 0 to 40 and
-- toxic: MOBILE6.2's ratio to VOC in running exhaust, beside MOVES5's where that is held. This is a
-- comparison, not MOVES.
--
-- MOBILE6.2's = ratio to VOC + ratio to TOG / MOVES5's VOC per TOG
-- A fuel that is unchanged since the build is read, and any other is computed.
{% from "stored/macros.jinja" import stored_or_live %}
{{ stored_or_live("crosscheck_ratio", true) }}

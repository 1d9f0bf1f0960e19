-- One row per fuel, season and calendar year in hydrocarbons.
--
-- Commands store this view.
select distinct fuel, season, calendar_year from hydrocarbons

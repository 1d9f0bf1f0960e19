-- Each appendix fuel's printed oxygen agrees with its oxygenates within 0.06 wt%.
--
-- EPA 2002, Appendix
with computed as (
    select
        area_code,
        year,
        season,
        max(oxygen_wt_pct) as printed,
        sum(oxygen_wt_pct_per_vol_pct * case oxygenate
            when 'mtbe' then mtbe_vol_pct
            when 'etbe' then etbe_vol_pct
            when 'ethanol' then ethanol_vol_pct
            else tame_vol_pct
        end) as computed
    from epa_appendix_fuel
    cross join mobile6_oxygenate
    group by area_code, year, season
)

select * from computed where abs(printed - computed) > 0.06

-- One row per fuel, blend, three-way technology, pollutant and coefficient: the terms
-- behind complex_rate, listed for tracing a number.
with paired as (
    select
        blend.fuel,
        blend.season,
        blend.blend,
        listed.technology,
        listed.pollutant,
        listed.term,
        listed.listed_for,
        listed.coefficient,
        case listed.term
            when 'oxygen' then blend.oxygen_change
            when 'sulfur' then blend.sulfur_change
            when 'rvp' then blend.rvp_change
            when 'e200' then blend.e200_change
            when 'e300' then blend.e300_change
            when 'aromatics' then blend.aromatics_change
            when 'olefins' then blend.olefins_change
            when 'benzene' then blend.benzene_change
            when 'mtbe_oxygen' then blend.mtbe_oxygen_change
            when 'etbe_oxygen' then blend.etbe_oxygen_change
            when 'ethanol_oxygen' then blend.ethanol_oxygen_change
            when 'e200_e200' then blend.e200_e200_change
            when 'e300_e300' then blend.e300_e300_change
            when 'e300_aromatics' then blend.e300_aromatics_change
        end as change
    from complex_change as blend
    cross join complex_coefficient as listed
)

select paired.*, coefficient * change as contribution from paired

-- The steps from one fuel to the ratio that the table "question" asks for. Every value is read
-- from the view that computes it; nothing is computed here.
with composite as (
    unpivot (select * exclude (fuel, season) from fuel_composite) on columns(*) into name quantity value value
),

blend as (
    unpivot (select blend, share, oxygenate_vol_pct, oxygen_wt_pct from fuel_blend)
    on columns(* exclude (blend)) into name quantity value value
),

rvp as (
    unpivot (
        select held_rvp_psi, commingling_psi, waiver_psi, tank_temp_f, weathering_psi, effective_rvp_psi
        from effective_rvp
    ) on columns(*) into name quantity value value
),

three_way as (
    select technology, pollutant from question
    where pollutant <> 'acrolein' and technology in (select technology from mobile6_complex_base_rate)
),

modelled as (
    select technology, pollutant, 2 as part from three_way where pollutant <> 'mtbe'
    union all
    select technology, 'voc', 1 from three_way
),

lender as (
    select coalesce(borrowed.stand_in, three_way.technology) as technology
    from three_way
    left join mobile6_mtbe_stand_in as borrowed using (technology)
    where three_way.pollutant = 'mtbe'
),

older as (
    select term.*, equation.* exclude (technology, pollutant, gasoline), property.* exclude (blend, share)
    from older_ratio as term
    inner join question using (technology, pollutant)
    inner join epa_exhaust_equation as equation using (technology, pollutant, gasoline)
    inner join blend_property as property using (blend)
),

vapor as (
    select * from evaporative_ratio
    inner join question using (process, pollutant)
    inner join epa_evaporative_equation using (process, pollutant)
),

answer as (
    select * from toxic_ratio inner join question using (process, technology, pollutant)
),

-- Each line is: quantity, coefficient, input, value, erratum.
step (place, step, blend, table_name, lines) as (
    select 10, 'Fuel', null, null, [(quantity, null::double, null::double, value, null::text)] from composite
    union all
    select 20, 'Market and oxygen', blend, 'mobile6_oxygenate', [(quantity, null, null, value, null)] from blend
    union all
    select 30, 'Effective RVP', null, 'mobile6_rvp_equation', [(quantity, null, null, value, null)] from rvp
    union all
    select
        40 + 3 * part, 'Complex Model: ' || pollutant, blend, 'mobile6_complex_base_rate',
        [('base rate, mg/mi', base_mg_per_mi, null, null, null)]
    from complex_rate inner join modelled using (technology, pollutant)
    union all
    select
        41 + 3 * part, 'Complex Model: ' || pollutant, blend, 'mobile6_complex_coefficient',
        list((
            'change in ' || term || case when listed_for = 'all' then '' else ' (' || listed_for || ')' end,
            coefficient, change, contribution, null
        ) order by term, listed_for)
    from complex_term inner join modelled using (technology, pollutant)
    group by part, pollutant, blend
    union all
    select
        42 + 3 * part, 'Complex Model: ' || pollutant, blend, null,
        [('rate = base rate * exp(sum of terms), mg/mi', null, null, rate_mg_per_mi, null)]
    from complex_rate inner join modelled using (technology, pollutant)
    union all
    select
        50, 'MTBE equation of ' || technology, blend, 'mobile6_mtbe_coefficient', [
            ('intercept', intercept, null, null, null),
            ('centered MTBE', linear, centered_mtbe_vol_pct, null, null),
            ('centered MTBE, squared', quadratic, centered_mtbe_vol_pct, null, null),
            ('hydrocarbons that divide it, g/mi', hc_g_per_mi, null, null, null),
            ('VOC rate that weighs it, mg/mi', null, null, voc_mg_per_mi, null),
            ('ratio', null, null, ratio, null)
        ]
    from complex_mtbe_group
    inner join lender using (technology)
    inner join mobile6_mtbe_coefficient using (technology)
    union all
    select
        50, 'Equation for ' || gasoline || ' gasoline', blend, 'epa_exhaust_equation', [
            ('intercept', intercept, null, constant_part, null),
            ('benzene_vol_pct', nullif(per_benzene_vol_pct, 0), benzene_vol_pct, benzene_part, null),
            (
                case when per_other_aromatics_vol_pct = 0 then 'aromatics_vol_pct' else 'aromatics_vol_pct, less benzene' end,
                nullif(per_aromatics_vol_pct + per_other_aromatics_vol_pct, 0),
                aromatics_vol_pct - case when per_other_aromatics_vol_pct = 0 then 0 else benzene_vol_pct end,
                aromatics_part, null
            ),
            ('divisor of those terms', divisor, null, null, null),
            ('reference oxygen, wt%', reference_oxygen_wt_pct, null, null, case when blend = 'tame' then 'epa-tame' end),
            (
                case when relative_change = 0 then 'oxygen_wt_pct, added change' else 'oxygen_wt_pct, relative change' end,
                nullif(relative_change + absolute_change, 0), oxygen_wt_pct, oxygen_part,
                concat_ws(', ', erratum, 'epa-oxygen-basis')
            )
        ].list_filter(lambda line: line[2] is not null)
    from older
    union all
    select
        50, 'Vapor equation', null, 'epa_evaporative_equation', [
            ('intercept', intercept, null, null, null),
            ('oxygen of the oxygenated blends, wt%', per_oxygen_wt_pct, oxygenated_oxygen_wt_pct, null, erratum),
            ('capped RVP, psi', per_rvp_psi, capped_rvp_psi, null, 'epa-rvp-cap'),
            ('multiplier', multiplier, null, null, null),
            ('divisor', divisor, null, null, null),
            (pollutant || ' in the fuel, vol%', ratio_per_vol_pct, content_vol_pct, ratio, null)
        ]
    from vapor
    union all
    select 50, 'Fixed ratio', null, 'epa_acrolein', [('acrolein', fixed_ratio, null, fixed_ratio, null)]
    from technology_toxic inner join question using (technology, pollutant)
    where fixed_ratio is not null
    union all
    select
        60, 'Ratio', blend, null, [(
            'ratio; its coefficient is the blend''s share', share, null,
            case pollutant
                when 'benzene' then benzene_ratio when 'butadiene' then butadiene_ratio
                when 'formaldehyde' then formaldehyde_ratio when 'acetaldehyde' then acetaldehyde_ratio
                else mtbe_ratio
            end,
            null
        )]
    from blend_ratio inner join question using (technology)
    where pollutant <> 'acrolein'
    union all
    select 70, 'Result', null, 'epa_off_cycle', [('off-cycle factor, not yet applied', null, null, off_cycle_factor, 'epa-off-cycle')]
    from answer where basis = 'voc'
    union all
    select
        71, 'Result', null, null, [
            ('extrapolated (1 is yes)', null, null, extrapolated, null),
            ('ratio to ' || upper(basis), null, null, ratio, case when process = 'exhaust' then 'epa-ratio-basis' end)
        ]
    from answer
),

line as (
    select *, unnest(lines) as line, generate_subscripts(lines, 1) as position from step
)

select
    step,
    blend,
    line[1] as quantity,
    line[2] as coefficient,
    line[3] as input,
    line[4] as value,
    report.short_name || ', ' || catalog.location as source,
    table_name,
    line[5] as erratum
from line
left join catalog using (table_name)
left join report using (report)
order by
    case when place between 40 and 59 then 40 else place end, blend, place, step, position,
    list_position(['rvp_psi', 'held_rvp_psi', 'commingling_psi', 'waiver_psi', 'tank_temp_f', 'weathering_psi', 'share'], quantity),
    quantity

-- One row per measurement in the VCCEP appendix, with the three MOBILE6.2 runs for its city.
select
    measured.line as row_id,
    measured.study,
    measured.site as city,
    max(case when run.run = 1 then run.mg_per_mi end) as run_1_mg_per_mi,
    max(case when run.run = 2 then run.mg_per_mi end) as run_2_mg_per_mi,
    max(case when run.run = 3 then run.mg_per_mi end) as run_3_mg_per_mi,
    measured.measured_mean,
    measured.measured_maximum
from vccep_concentration as measured
inner join vccep_run as run on measured.city = run.city
group by
    measured.line, measured.study, measured.site, measured.measured_mean,
    measured.measured_maximum

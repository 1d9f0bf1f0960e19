-- One row per SCC in the inventory and SCC there that covers it, itself included. 2201210080 covers
-- 2201210401, as each of its four parts holds the other's numbers.
with used as computed_once (
    select distinct
        scc,
        older.classes_covered,
{% for part in ["fuel", "source_type", "road", "process"] %}
        substr(scc, {{ 1 + 2 * loop.index }}, 2) as {{ part }}_code{{ "," if not loop.last }}
{% endfor %}
    from inventory_tidy
    left join smoke_scc_mobile6_class as older on substr(scc, 1, 7) = older.scc_prefix
    where scc is not null
),

-- A code covers another if no number of the other is missing from it. Code 00 covers all.
cover as computed_once (
    select whole.part, whole.code as whole_code, piece.code as piece_code
    from smoke_scc_moves_part as whole
    inner join smoke_scc_moves_part as piece on whole.part = piece.part
    -- SMOKE-MOVES computes off-network idling (92) apart from its sums without hotelling (72 and 81).
    where not (piece.part = 'process' and piece.code = '92' and whole.code in ('72', '81')) and (whole.code = '00' or not exists (
        select 1 from smoke_scc_moves_part as single
        where
            single.part = whole.part
            and single.moves_ids not like '% %'
            and {{ lists("piece.moves_ids", "single.moves_ids") }}
            and not {{ lists("whole.moves_ids", "single.moves_ids") }}
    ))
)

select piece.scc, whole.scc as wider_scc
from used as piece
{% for part in ["fuel", "source_type", "road", "process"] %}
inner join cover as {{ part }}_cover on {{ part }}_cover.part = '{{ part }}' and piece.{{ part }}_code = {{ part }}_cover.piece_code
{% endfor %}
cross join used as whole
where
    piece.classes_covered is null
    and whole.scc = '22' || fuel_cover.whole_code || source_type_cover.whole_code || road_cover.whole_code || process_cover.whole_code
    and whole.classes_covered is null
union
-- In an SCC of MOBILE6, road 00 is all roads and a last 0 all processes.
select piece.scc, whole.scc
from used as piece
inner join used as whole on whole.classes_covered like '%' || piece.classes_covered || '%'
where
    substr(whole.scc, 8, 2) in ('00', substr(piece.scc, 8, 2))
    and substr(whole.scc, 10) in ('0', substr(piece.scc, 10))
union
select scc, scc from used

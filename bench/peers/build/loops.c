struct text { const char *start; size_t len; };

/* Each loop is the caller of its name in sets/src/callers.rs, as C would say it. */
#define LOOP(name, add) \
    __attribute__((flatten)) uint64_t name(const struct text *texts, size_t count) { \
        uint64_t sum = 0; \
        for (size_t i = 0; i < count; i++) { \
            const struct entry *found = NAME_find(texts[i].start, texts[i].len); \
            add \
        } \
        return sum; \
    }

static const struct entry none = { "", 0 };

LOOP(NAME_Copied, sum += found ? found->value : 0;)
LOOP(NAME_MapOr, sum += found ? (uint64_t)found->value : 0;)
LOOP(NAME_UnwrapOr, sum += (found ? found : &none)->value;)
LOOP(NAME_Branching, if (found) { __asm__ volatile("" ::: "memory"); sum += found->value; })

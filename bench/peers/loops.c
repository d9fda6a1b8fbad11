struct text { const char *start; size_t len; };

__attribute__((flatten)) uint64_t NAME_summing(const struct text *texts, size_t count) {
    static const struct entry none = { "", 0 };
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        const struct entry *found = NAME_find(texts[i].start, texts[i].len);
        sum += (found ? found : &none)->value;
    }
    return sum;
}

__attribute__((flatten)) uint64_t NAME_branching(const struct text *texts, size_t count) {
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        const struct entry *found = NAME_find(texts[i].start, texts[i].len);
        if (found) {
            __asm__ volatile("" ::: "memory");
            sum += found->value;
        }
    }
    return sum;
}

static void exercise(void) {
  setenv("TZ", "America/Vancouver", 1), tzset();
  int hasZones = !access("/usr/share/zoneinfo/America/Vancouver", R_OK);
  assert(localtime(&(time_t){0})->tm_hour == (hasZones ? 16 : 0) && time(NULL) > 1700000000);
}

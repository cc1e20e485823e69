VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName Tidybatch
VIAddVersionKey FileDescription Tidybatch
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "See NOTICES.txt"

#!/bin/bash
set -e
file=$(mktemp)
cat > "$file" <<< hello
diff <(echo hello) "$file"
rm "$file"
sleep 10 &
kill $!
whoami > /dev/null
cd && touch .profile
echo ok

# Turns new mount, process and network namespaces into a Debian host that a test may break.
# What it writes goes to memory, and ends with it. hosts.test.ts runs it, and then one case.
set -e
[ $$ = 1 ] || { echo 'Run this under unshare' >&2; exit 1; }
exec 3< "$DOCTOR" 4< "$CADDY"
mount -t tmpfs layers /mnt
cat <&3 > /mnt/gitweb-doctor.pl
for folder in etc usr var; do
  mkdir /mnt/$folder /mnt/$folder.work
  mount -t overlay layer -o lowerdir=/$folder,upperdir=/mnt/$folder,workdir=/mnt/$folder.work /$folder
done
for folder in run srv home opt; do mount -t tmpfs -o mode=755 empty /$folder; done
mkdir -p /run/lock /run/lighttpd /etc/gitweb /etc/caddy
ip link set lo up
cd /srv

put() { mkdir -p "$(dirname "$1")"; cat > "$1"; }
configure() { printf '%s\n' "$@" >> /etc/gitweb/site.conf; }
repository() { mkdir -p "$(dirname "$1")"; cp -r /mnt/model.git "$1"; }
start_fcgiwrap() {
  install -d -o "${1:-www-data}" /run/fcgiwrap
  (umask 0; exec setpriv --reuid="${1:-www-data}" --regid="${1:-www-data}" --init-groups \
    fcgiwrap -f -s "${2:-unix:/run/fcgiwrap/socket}" 2>/dev/null) &
  ln -sf fcgiwrap/socket /run/fcgiwrap.socket
  until ss -lpH | grep -q '"fcgiwrap"'; do kill -0 $!; sleep 0.1; done
}
start_apache() { apache2ctl start 2>/dev/null; }
start_nginx() { sed -i 's/^worker_processes.*//; /\[::\]/d' /etc/nginx/nginx.conf /etc/nginx/sites-available/*; nginx; }
start_lighttpd() { sed -i /use-ipv6/d /etc/lighttpd/lighttpd.conf; lighttpd -f /etc/lighttpd/lighttpd.conf; }
start_caddy() {
  cat <&4 > /mnt/caddy
  chmod +x /mnt/caddy
  XDG_CONFIG_HOME=/run/lock XDG_DATA_HOME=/run/lock setpriv --reuid=www-data --regid=www-data --init-groups \
    --inh-caps=+net_bind_service --ambient-caps=+net_bind_service /mnt/caddy run --config /etc/caddy/Caddyfile 2>/dev/null &
  until ss -ltH | grep -q :http; do kill -0 $!; sleep 0.1; done
}

# A sound site on each server, at /gitweb/.
apache_site() {
  a2enmod -q cgid >/dev/null
  put /etc/apache2/conf-enabled/site.conf <<'END'
<Directory /usr/share/gitweb>
  SetEnv GITWEB_CONFIG /etc/gitweb/site.conf
</Directory>
END
}
nginx_site() {
  put /etc/nginx/sites-available/default <<'END'
server {
  listen 80;
  location /gitweb/static/ { root /usr/share; }
  location /gitweb/ {
    include fastcgi_params;
    fastcgi_param SCRIPT_FILENAME /usr/share/gitweb/gitweb.cgi;
    fastcgi_param GITWEB_CONFIG /etc/gitweb/site.conf;
    fastcgi_pass unix:/run/fcgiwrap.socket;
  }
}
END
}
lighttpd_site() {
  put /etc/lighttpd/conf-enabled/50-gitweb.conf <<'END'
server.modules += ( "mod_setenv", "mod_cgi" )
alias.url += ( "/gitweb" => "/usr/share/gitweb" )
$HTTP["url"] =~ "^/gitweb/" {
  setenv.add-environment = ( "GITWEB_CONFIG" => "/etc/gitweb/site.conf" )
  cgi.assign = ( ".cgi" => "" )
  index-file.names = ( "gitweb.cgi" )
}
END
}
caddy_site() {
  put /etc/caddy/Caddyfile <<'END'
{
  admin off
}
:80 {
  handle /gitweb/static/* {
    root * /usr/share
    file_server
  }
  handle /gitweb/* {
    reverse_proxy unix//run/fcgiwrap.socket {
      transport fastcgi {
        env SCRIPT_FILENAME /usr/share/gitweb/gitweb.cgi
        env GITWEB_CONFIG /etc/gitweb/site.conf
      }
    }
  }
}
END
}

git init -q --template= -b main /mnt/work
echo Hello > /mnt/work/README
git -C /mnt/work add README
git -C /mnt/work -c user.name=A -c user.email=a@example.org commit -qm First
git clone -q --bare --no-local --template= /mnt/work /mnt/model.git
repository /srv/git/hello.git
repository /srv/git/team/tools.git
configure 'our $projectroot = "/srv/git";'

# Each case has a heading, and then the commands that make its host. The heading gives a title, the
# status that the real server sends for $URL on $HOST, and the doctor's verdict: "sound", or the end
# of its first problem's URL and then, perhaps, words from that problem.

#: Debian's own site | 200 | sound
a2enmod -q cgid; repository /var/lib/git/a.git; start_apache

#: Apache names the file in one virtual host | 200 | sound
a2enmod -q cgid
put /etc/apache2/sites-enabled/git.conf <<'END'
<VirtualHost *:80>
    ServerName git.example.org
    SetEnv GITWEB_CONFIG /etc/gitweb/site.conf
</VirtualHost>
END
HOST=git.example.org; start_apache

#: Apache names the file in an If block | 200 | sound
a2enmod -q cgid
put /etc/apache2/conf-enabled/site.conf <<'END'
<If "%{HTTP_HOST} == 'a.example.org'">
SetEnv GITWEB_CONFIG /etc/gitweb/site.conf
</If>
END
HOST=a.example.org; start_apache

#: Apache is set up in .htaccess | 200 | sound
a2enmod -q cgid; cp -rL /usr/share/gitweb /var/www/html/code; sed -i 's/AllowOverride None/AllowOverride All/' /etc/apache2/apache2.conf
printf 'Options +ExecCGI\nAddHandler cgi-script .cgi\nDirectoryIndex gitweb.cgi\nSetEnv GITWEB_CONFIG /etc/gitweb/site.conf\n' > /var/www/html/code/.htaccess; URL=/code/; start_apache

#: One of Apache's hosts only redirects | 200 | sound
a2enmod -q cgid
put /etc/apache2/sites-enabled/git.conf <<'END'
<VirtualHost *:80>
ServerName old.example.org
DocumentRoot /usr/share/gitweb
Redirect permanent / http://git.example.org/
</VirtualHost>
<VirtualHost *:80>
ServerName git.example.org
DocumentRoot /usr/share/gitweb
DirectoryIndex gitweb.cgi
<Files gitweb.cgi>
SetHandler cgi-script
SetEnv GITWEB_CONFIG /etc/gitweb/site.conf
</Files>
</VirtualHost>
END
HOST=git.example.org URL=/; start_apache

#: Apache serves clones too | 200 | sound
a2enmod -q cgid; git config --system safe.directory '*'
put /etc/apache2/sites-enabled/git.conf <<'END'
<VirtualHost *:80>
ServerName git.example.org
SetEnv GIT_PROJECT_ROOT /srv/git
SetEnv GITWEB_CONFIG /etc/gitweb/site.conf
ScriptAliasMatch \
	"(?x)^/git/(.*/(HEAD | \
			info/refs | \
			git-(upload|receive)-pack))$" \
	/usr/lib/git-core/git-http-backend/$1
Alias /git/static /usr/share/gitweb/static
ScriptAlias /git/ /usr/share/gitweb/gitweb.cgi/
</VirtualHost>
END
HOST=git.example.org URL=/git/; start_apache

#: The server reads through a group, and one repository is private | 200 | sound
apache_site; useradd -m git; usermod -aG git www-data; cd /home/git; repository repositories/a.git; repository repositories/gitolite-admin.git; echo a.git > projects.list; chown -R git: .; chmod -R o= .; chmod 700 repositories/gitolite-admin.git
configure '$projectroot="/home/git/repositories"; $projects_list="/home/git/projects.list";'; start_apache

#: nginx has an upstream and a nested location | 200 | sound
put /etc/nginx/sites-available/default <<'END'
upstream cgi { server unix:/run/fcgiwrap.socket; }
server {
  listen 80;
  location /gitweb/ {
    root /usr/share; index gitweb.cgi;
    location ~ \.cgi$ {
      include fastcgi_params;
      fastcgi_param GITWEB_CONFIG /etc/gitweb/site.conf;
      fastcgi_pass cgi;
    }
  }
}
END
start_fcgiwrap; start_nginx

#: nginx has a named location and a port | 200 | sound
put /etc/nginx/sites-available/default <<'END'
server {
  listen 80;
  root /usr/share/gitweb;
  location / { try_files $uri @gitweb; }
  location @gitweb {
    include fastcgi_params;
    fastcgi_param SCRIPT_FILENAME $document_root/gitweb.cgi;
    fastcgi_param PATH_INFO $uri;
    fastcgi_param GITWEB_CONFIG /etc/gitweb/site.conf;
    fastcgi_pass 127.0.0.1:9001;
  }
}
END
URL=/; start_fcgiwrap www-data tcp:127.0.0.1:9001; start_nginx

#: nginx names the file with a variable | 200 | sound
nginx_site; sed -i 's|site.conf|$server_name.conf|; s/listen 80;/& server_name site;/' /etc/nginx/sites-available/default
start_fcgiwrap; start_nginx

#: fcgiwrap runs as the repositories' owner | 200 | sound
useradd git; chown -R git /srv/git; chmod 700 /srv/git; nginx_site; start_fcgiwrap git; start_nginx

#: nginx is a proxy for lighttpd | 200 | sound
lighttpd_site; sed -i 's/^server.port.*/server.port = 81/' /etc/lighttpd/lighttpd.conf; echo 'server { listen 80; location / { proxy_pass http://127.0.0.1:81; } }' > /etc/nginx/sites-available/default; start_lighttpd; start_nginx

#: Caddy strips the path of the static files | 200 | sound
caddy_site; sed -i 's|handle /gitweb/static|handle_path /gitweb/static|; s|root \* /usr/share|&/gitweb/static|' /etc/caddy/Caddyfile; URL=/gitweb/static/gitweb.css; start_fcgiwrap; start_caddy

#: Apache picks the file by host, and one is wrong | 404 | no-projects-found/#the-root-is-wrong /srv/b
a2enmod -q cgid; echo '$projectroot="/srv/b";' > /etc/gitweb/b.conf
put /etc/apache2/conf-enabled/site.conf <<'END'
SetEnvIf Host ^b\. GITWEB_CONFIG=/etc/gitweb/b.conf
SetEnvIf Host ^a\. GITWEB_CONFIG=/etc/gitweb/site.conf
END
HOST=b.example.org; start_apache

#: Apache has two URLs for one script, and one is wrong | 404 | no-projects-found/#the-root-is-wrong /srv/b
a2enmod -q cgid; echo '$projectroot="/srv/b";' > /etc/gitweb/b.conf
put /etc/apache2/conf-enabled/site.conf <<'END'
Alias /pub /usr/share/gitweb
Alias /priv /usr/share/gitweb
<Location /pub>
SetEnv GITWEB_CONFIG /etc/gitweb/site.conf
</Location>
<Location /priv>
SetEnv GITWEB_CONFIG /etc/gitweb/b.conf
</Location>
END
URL=/priv/; start_apache

#: nginx picks the file with a map, and one is wrong | 404 | no-projects-found/#the-root-is-wrong /srv/b
nginx_site; echo '$projectroot="/srv/b";' > /etc/gitweb/b.conf
sed -i 's|/etc/gitweb/site.conf|$gw|' /etc/nginx/sites-available/default
echo 'map $host $gw { default /etc/gitweb/site.conf; b.example.org /etc/gitweb/b.conf; }' > /etc/nginx/conf.d/map.conf
HOST=b.example.org; start_fcgiwrap; start_nginx

#: One of lighttpd's hosts names no file | 404 | no-projects-found/#the-root-is-wrong /var/lib/git
put /etc/lighttpd/conf-enabled/50-gitweb.conf <<'END'
server.modules += ( "mod_setenv", "mod_cgi", "mod_rewrite" )
$HTTP["host"] == "a" {
  server.document-root = "/usr/share/gitweb/"
  index-file.names = ( "index.cgi" )
  cgi.assign = ( ".cgi" => "/usr/bin/perl" )
  setenv.set-environment = ( "GITWEB_CONFIG" => "/etc/gitweb/site.conf" )
} else $HTTP["host"] =~ "^b" {
  server.document-root = "/usr/share/gitweb/"
  index-file.names = ( "index.cgi" )
  cgi.assign = ( ".cgi" => "" )
}
END
HOST=b URL=/; start_lighttpd

#: Apache denies in the words of 2.2 | 403 | apache-forbidden/#access-is-not-granted
apache_site; printf '<Location /gitweb>\nOrder deny,allow\nDeny from all\n</Location>\n' >> /etc/apache2/conf-enabled/site.conf; start_apache

#: Apache may not rewrite | 403 | apache-forbidden/#links-may-not-be-followed
a2enmod -q cgid rewrite; cp -rL /usr/share/gitweb /var/www/gitweb
put /etc/apache2/sites-enabled/git.conf <<'END'
<VirtualHost *:80>
    ServerName git.example.org
    DocumentRoot /var/www/gitweb
    SetEnv GITWEB_CONFIG /etc/gitweb/site.conf
    <Directory /var/www/gitweb>
        Options ExecCGI
        AddHandler cgi-script cgi
        DirectoryIndex gitweb.cgi
        RewriteEngine On
        RewriteCond %{REQUEST_FILENAME} !-f
        RewriteCond %{REQUEST_FILENAME} !-d
        RewriteRule ^.* /gitweb.cgi/$0 [L,PT]
    </Directory>
</VirtualHost>
END
HOST=git.example.org URL=/; start_apache

#: Apache's alias is mistyped | 404 | not-found-on-the-server/#the-script-is-not-there
a2enmod -q cgid; a2disconf -q gitweb
put /etc/apache2/conf-enabled/site.conf <<'END'
Alias /code /usr/share/git-web
SetEnv GITWEB_CONFIG /etc/gitweb/site.conf
END
URL=/code/; start_apache

#: nginx's site is not enabled | 0 | not-found-on-the-server/#the-script-is-not-there nginx
nginx_site; rm /etc/nginx/sites-enabled/default; start_fcgiwrap; start_nginx

#: A location hides the server's fastcgi_param | 404 | configuration-not-loaded/#the-server-does-not-pass-the-name
nginx_site; sed -i '/GITWEB_CONFIG/d; s|listen 80;|& fastcgi_param GITWEB_CONFIG /etc/gitweb/site.conf;|' /etc/nginx/sites-available/default
start_fcgiwrap; start_nginx

#: nginx passes no query | 200 | nginx/#every-link-shows-the-project-list
nginx_site; sed -i '/include/d' /etc/nginx/sites-available/default; URL='/gitweb/?p=hello.git'
start_fcgiwrap; start_nginx

#: nginx passes the stylesheet to gitweb | 200 | not-found-on-the-server/#the-stylesheet-is-not-served
nginx_site; sed -i /static/d /etc/nginx/sites-available/default; URL=/gitweb/static/gitweb.css; start_fcgiwrap; start_nginx

#: Caddy's root is wrong | 404 | not-found-on-the-server/#the-stylesheet-is-not-served
caddy_site; sed -i 's|root \* /usr/share|root * /var/www|' /etc/caddy/Caddyfile; URL=/gitweb/static/gitweb.css; start_fcgiwrap; start_caddy

#: The stylesheet is unreadable | 403 | not-found-on-the-server/#the-stylesheet-is-not-served
apache_site; chmod 600 /usr/share/gitweb/static/gitweb.css; URL=/gitweb/static/gitweb.css; start_apache

#: fcgiwrap has another user than nginx | 404 | no-projects-found/#a-directory-is-closed nobody
nginx_site; chown -R www-data /srv/git; chmod 700 /srv/git; install -d -o nobody /run/fcgiwrap; (umask 0; exec setpriv --reuid=nobody --regid=nogroup --clear-groups fcgiwrap -s unix:/run/fcgiwrap/s) & ln -s fcgiwrap/s /run/fcgiwrap.socket; start_nginx

#: The server started before its user joined the group | 404 | no-projects-found/#a-directory-is-closed Restart
apache_site; useradd git; chown -R git: /srv/git; chmod -R o= /srv/git; start_apache; curl -so /dev/null 127.0.0.1; usermod -aG git www-data

#: The only marked repository is unreadable | 404 | no-projects-found/#a-directory-is-closed /srv/git/team
apache_site; configure '$export_ok="ok";'; touch /srv/git/team/tools.git/ok; chmod 700 /srv/git/team; start_apache

#: An update has replaced the file | 404 | configuration-not-loaded/#the-file-is-missing rpmsave
a2enmod -q cgid; mv /etc/gitweb/site.conf /etc/gitweb.conf.rpmsave; start_apache

#: A required file is unreadable | 200 | configuration-not-loaded/#the-file-is-unreadable local.pl
apache_site; echo '1;' > /etc/gitweb/local.pl; chmod 600 /etc/gitweb/local.pl; configure 'require "/etc/gitweb/local.pl";'; start_apache

#: A folder of further files is unreadable | 404 | configuration-not-loaded/#the-file-is-unreadable conf.d
apache_site; mkdir -m 700 /etc/gitweb/conf.d; mv /etc/gitweb/site.conf /etc/gitweb/conf.d/a.conf; configure 'do $_ for glob "/etc/gitweb/conf.d/*.conf";'; start_apache

#: A setting has no dollar sign | 200 | configuration-syntax/#a-semicolon-is-missing
apache_site; echo 'projectroot = "/srv/git";' > /etc/gitweb/site.conf; start_apache

#: The configuration refuses the request | 403 | errors/ 403 - Go away
apache_site; configure 'die_error(403, "Go away") unless $ENV{HTTPS};'; start_apache

#: A hook prints | 500 | end-of-script-output/#the-configuration-prints-something
apache_site; configure '$export_auth_hook = sub { print "checking $_[0]\n"; 1 };'; start_apache

#: Git's own configuration is damaged | 200 | cannot-run-git/#git-may-not-be-run /etc/gitconfig
apache_site; echo '[x' > /etc/gitconfig; start_apache

#: A repository has lost its HEAD | 200 | no-such-projects-found/#the-repository-is-damaged
apache_site; rm /srv/git/hello.git/HEAD; start_apache

#: Three faults at once | 500 | missing-perl-module/#the-cgi-module-is-not-installed
apache_site; rm /usr/share/perl5/CGI.pm; configure 'if ('; chmod 700 /srv/git; start_apache

#: Only Debian's smallest Perl is there | 500 | missing-perl-module/#part-of-perl-is-not-installed
apache_site; start_apache; rm -r /usr/share/perl/5.36* /usr/lib/*/perl/5.36*
